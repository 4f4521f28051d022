/** Leaves out the fields that are not set, as a stored row or change does. */
export function withoutUnset<const Fields extends object>(fields: Fields): Fields {
  return Object.fromEntries(
    Object.entries(fields).filter(([, value]) => value !== undefined),
  ) as Fields;
}
