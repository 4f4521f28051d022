const count = (length: number) => Array.from({ length }, (_, position) => position);

/** Sixty suppliers with long names and close prices. */
export function crowdedCase() {
  let seed = 7;
  const random = () => (seed = (seed * 48271) % 2147483647) / 2147483647;
  const plants = ["North", "South", "The works on the far bank of the estuary"];
  const suppliers = count(60).map((at) => `Supplier ${at + 1} Speciality Chemicals International`);
  const items = count(200).map((at) => `Item ${at + 1}, technical grade, in returnable drums`);
  return {
    name: "A crowded tender with a name that runs on for longer than any window is wide",
    currency: "EUR",
    unit: "t",
    demand: plants.flatMap((plant) =>
      items.map((product) => ({ plant, product, quantity: Math.round(20 + 80 * random()) })),
    ),
    offers: items.flatMap((ingredient) =>
      suppliers
        .filter(() => random() < 0.15)
        .map((supplier) => ({ supplier, ingredient, price: Math.round(1000 + 60 * random()) })),
    ),
    discounts: suppliers.flatMap((supplier) =>
      [undefined, ...plants].flatMap((plant) =>
        count(4).map((tier) => ({
          supplier,
          plant,
          from: Math.round((plant ? 200 : 500) * (tier + 1 + 0.8 * random())),
          rate: 0.02 * (tier + 1),
        })),
      ),
    ),
  };
}
