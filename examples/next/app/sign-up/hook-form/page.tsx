"use client";

import { fieldErrors } from "@mishap/core/validation";
import { useResultAction } from "@mishap/react";
import { useForm } from "react-hook-form";
import { describe } from "../../describe.ts";
import { signUpWithValues } from "../actions.ts";
import { Field } from "../field.tsx";

const FIELDS = ["email", "password"] as const;

export default function Page() {
  const { run } = useResultAction(signUpWithValues);
  const { register, handleSubmit, setError, formState } = useForm<{ email: string; password: string }>();
  const { errors, isSubmitting } = formState;

  const submit = handleSubmit(async (values) => {
    const { error } = await run({ ...values, country: "jp" });
    // A redirect never gets here.
    if (!error) return;
    console.warn(`Could not sign up: ${error.name}`);
    setError("root", { message: describe(error) ?? "" });
    for (const name of FIELDS) {
      const message = fieldErrors(error)[name]?.[0];
      if (message) setError(name, { message });
    }
  });

  return (
    <form onSubmit={submit} method="post" noValidate>
      <p role="alert">{errors.root?.message}</p>
      {FIELDS.map((name) => (
        <Field key={name} name={name} label={name} messages={errors[name] && [String(errors[name].message)]}>
          {(control) => <input {...control} {...register(name)} type={name} />}
        </Field>
      ))}
      <button type="submit" disabled={isSubmitting}>
        Sign up
      </button>
    </form>
  );
}
