import { Ok } from "@mishap/core";
import { OrderError } from "./errors.ts";

/** The shop's pretend bank. It accepts the card "good", and no other. No database transaction can undo its work. */
export function openBank() {
  const totals = { charged: 0, refunded: 0 };
  return {
    /** In cents. */
    totals,

    async charge(card: string, cents: number) {
      if (card !== "good") return OrderError.CardDeclined({ card });
      totals.charged += cents;
      return Ok(cents);
    },

    async refund(cents: number) {
      totals.refunded += cents;
    },
  };
}
