// Types count as imports here: a circle of them is as hard to read as any other.
export default {
  forbidden: [
    {
      name: "circle-of-files",
      severity: "error",
      from: { path: "(.+)" },
      // A component may draw itself, as a tree does.
      to: { circular: true, pathNot: "^$1$" },
    },
    {
      name: "circle-of-folders",
      severity: "error",
      scope: "folder",
      from: {},
      to: { circular: true },
    },
  ],
  options: {
    includeOnly: "^src-",
    exclude: "\\.test\\.ts$|/testing/",
    tsPreCompilationDeps: true,
  },
};
