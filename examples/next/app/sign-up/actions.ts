"use server";

import { Err } from "@mishap/core";
import { fromIssues, validate } from "@mishap/core/validation";
import { redirect } from "next/navigation";
import { Account, createAccount } from "../../server/accounts.ts";
import { errors } from "../../server/errors.ts";

async function register(gift: string, input: unknown) {
  const account = validate(Account, input);
  if (account.error) return account;
  const { error } = await createAccount(account.data);
  if (error) return Err(fromIssues([{ path: ["email"], message: error.message }]));
  redirect(`/products/${encodeURIComponent(gift)}`);
}

/** For `useActionState`, once `gift` is bound. The password is not listed, so it is never sent back. */
export const signUp = errors.action(
  (gift: string, _previous: unknown, form: FormData) => register(gift, Object.fromEntries(form)),
  { keep: ["email", "country", "topics"] },
);

/** For a form library, which keeps the values itself. */
export const signUpWithValues = errors.action((values: unknown) => register("mug", values));
