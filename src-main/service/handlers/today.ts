import { purchaseRows } from "#shared/comparison/today.ts";
import { today } from "../answers.ts";
import { field, oneCase, type Topic } from "../handler.ts";
import { baselineOf, openCase } from "../lookup.ts";

export const todayHandlers: Topic<"today.set" | "today.price"> = {
  "today.set": {
    request: oneCase.extend({ purchases: purchaseRows }),
    run: ({ store }, { caseId, purchases }) =>
      store.act(`${purchases.length > 0 ? "Set" : "Remove"} today's purchases`, (action) => {
        action.setPurchasesToday(openCase(store, caseId).id, purchases);
        return baselineOf(caseId);
      }),
  },
  "today.price": {
    request: oneCase.extend({ lane: field.id, locale: field.locale.optional() }),
    run: (context, request) =>
      context.lanes.run(request.lane, (signals) => today(context, request, signals)),
  },
};
