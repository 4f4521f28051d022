import { name, needed, number, phrased } from "../columns/column.ts";

export const SUPPLIER = needed(name("supplier", "A supplier named in Offers."));
export const INGREDIENT = needed(name("ingredient", "What is bought."));

/** What every case has, and every method must handle: demand, recipes and list prices. */
export const CORE_COLUMNS = {
  demand: [
    name("plant", "Empty: made at whichever plants are cheapest."),
    needed(name("product", "What is made, or bought as it is.")),
    needed(number("quantity", "Quantity", "quantity", "For the whole period.")),
  ],
  recipes: [
    needed(name("product", "A product in Demand.")),
    needed(name("recipe", "Tells the product's recipes apart.")),
    INGREDIENT,
    needed(number("amount", "Amount", undefined, "Units of ingredient per unit of product.")),
  ],
  offers: [
    needed(name("supplier", "Who sells it.")),
    INGREDIENT,
    name("plant", "Empty: every plant that has no row of its own."),
    phrased(number("price", "Price", "price", "The contract price, before discounts."), "at {}"),
  ],
  suppliers: [SUPPLIER],
  plants: [needed(name("plant", "The plant's name."))],
};
