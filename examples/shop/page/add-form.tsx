import { fieldErrors } from "@mishap/core/validation";
import { useMutation } from "@tanstack/react-query";
import { type ReactNode, useId } from "react";
import { addMutation } from "./api.ts";

function Field({
  label,
  name,
  issues,
}: {
  label: string;
  name: string;
  issues: string[] | undefined;
}): ReactNode {
  const id = useId();
  return (
    <div className="field">
      <label htmlFor={id}>{label}</label>
      <input id={id} name={name} aria-invalid={Boolean(issues)} aria-describedby={issues && `${id}-issue`} />
      {issues && (
        <p id={`${id}-issue`} role="alert" className="issue">
          {issues.join(". ")}
        </p>
      )}
    </div>
  );
}

export function AddForm(): ReactNode {
  const { mutate, data, error, isPending } = useMutation({
    ...addMutation.options,
    // What the user can fix stays in the form. The rest goes to the panel's boundary.
    throwOnError: ({ name }) => name !== "Validation.Failed" && name !== "Product.SkuTaken",
  });
  const issues = fieldErrors(error);

  return (
    <form
      onSubmit={(event) => {
        event.preventDefault();
        const form = new FormData(event.currentTarget);
        const cents = Math.round(Number(form.get("price")) * 100);
        if (!isPending) mutate({ sku: String(form.get("sku")), title: String(form.get("title")), cents });
      }}
    >
      <Field
        label="SKU"
        name="sku"
        issues={error?.name === "Product.SkuTaken" ? [error.message] : issues.sku}
      />
      <Field label="Title" name="title" issues={issues.title} />
      <Field label="Price in euros" name="price" issues={issues.cents} />
      <button type="submit">Add product</button>{" "}
      <span role="status">{data && `${data.title} was added.`}</span>
    </form>
  );
}
