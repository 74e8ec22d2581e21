"use client";

import { fieldErrors } from "@mishap/core/validation";
import { useActionState, useEffect, useRef } from "react";
import { describe } from "../describe.ts";
import type { signUp } from "./actions.ts";
import { Field } from "./field.tsx";

type Props = { action(previous: unknown, form: FormData): ReturnType<typeof signUp> };

/** It works the same without JavaScript, but for the focus. */
export function SignUpForm({ action }: Props) {
  const [result, submit, isPending] = useActionState(action, null);
  const messages = fieldErrors(result?.error);
  const { email, country, topics = [] } = result?.values ?? {};

  const form = useRef<HTMLFormElement>(null);
  useEffect(() => {
    if (result) form.current?.querySelector<HTMLElement>("[aria-invalid]")?.focus();
  }, [result]);

  return (
    <form ref={form} action={submit} noValidate>
      <p role="alert">{describe(result?.error)}</p>
      <Field name="email" label="Email" messages={messages.email}>
        {(control) => <input {...control} type="email" autoComplete="email" defaultValue={email} />}
      </Field>
      <Field name="password" label="Password" messages={messages.password}>
        {(control) => <input {...control} type="password" autoComplete="new-password" />}
      </Field>
      <Field name="country" label="Country" messages={messages.country}>
        {(control) => (
          // React reads a select's default only once, so a new default needs a new key.
          <select {...control} key={String(country)} defaultValue={country}>
            <option value="">Choose</option>
            <option value="de">Germany</option>
            <option value="fr">France</option>
            <option value="jp">Japan</option>
          </select>
        )}
      </Field>
      <fieldset>
        <legend>News about</legend>
        {["tea", "pots", "cups"].map((topic) => (
          <label key={topic}>
            <input
              type="checkbox"
              name="topics"
              value={topic}
              defaultChecked={[topics].flat().includes(topic)}
            />
            {topic}
          </label>
        ))}
      </fieldset>
      <button type="submit" disabled={isPending}>
        Sign up
      </button>
    </form>
  );
}
