// The room and its proposals on the example, against the response curve of the same supplier.
import { fileURLToPath } from "node:url";
import { writeCaseFile } from "#main/files/case-file.ts";
import { indexOf } from "#shared/case/case-index.ts";
import { required, sum } from "#shared/collections.ts";
import { hardware, median, timed, withService } from "./bench-app.ts";
import { caseIn, rounded } from "./speed/runs.ts";

const REPEATS = Number(process.argv[2] ?? 3);
const MARGIN = 0.15;
const example = caseIn(fileURLToPath(new URL("../examples/coatings.json", import.meta.url)));

const rows = await withService(async (call) => {
  let copies = 0;
  async function time(supplier: string): Promise<{ curve: number; room: number }> {
    // Under another unit, no stored result is found.
    const file = writeCaseFile({ ...example, unit: `unit ${copies++}` });
    const { focus } = await call("case.open", { file });
    const request = { lane: "bench", caseId: required(focus).caseId, variantId: null };
    await call("solve.answer", request);
    const curve = await timed(() => call("leverage.response", { ...request, supplier }));
    const room = await timed(() =>
      call("negotiate.room", { ...request, supplier, margin: MARGIN }),
    );
    return { curve: curve.ms, room: room.ms };
  }

  const { suppliers } = indexOf(example);
  await time(required(suppliers[0]));
  const all = [];
  for (const supplier of suppliers) {
    const times = [];
    while (times.length < REPEATS) times.push(await time(supplier));
    const [curve, room] = [median(times.map((x) => x.curve)), median(times.map((x) => x.room))];
    all.push({ supplier, curve, room });
  }
  return all;
});

const total = { supplier: "All", curve: sum(rows, (x) => x.curve), room: sum(rows, (x) => x.room) };
console.log(`${hardware()}; medians of ${REPEATS}`);
console.table(
  [...rows, total].map(({ supplier, curve, room }) => ({
    supplier,
    "response curve (ms)": rounded(curve),
    "room and proposals (ms)": rounded(room),
    "ratio (target 2)": rounded(room / curve),
  })),
);
