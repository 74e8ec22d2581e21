import { Ok } from "@mishap/core";
import { OrderError } from "./errors.ts";

/** The shop's pretend bank. It accepts the card "good", and no other. */
export async function charge(card: string, cents: number) {
  return card === "good" ? Ok(cents) : OrderError.CardDeclined({ card });
}
