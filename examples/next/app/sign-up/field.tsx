import type { ReactNode } from "react";

type Props = {
  name: string;
  label: string;
  messages: string[] | undefined;
  children(control: { id: string; name: string }): ReactNode;
};

/** A label, a control and its messages, tied together for a screen reader. */
export function Field({ name, label, messages, children }: Props) {
  const invalid = messages && { "aria-invalid": true, "aria-describedby": `${name}-error` };
  return (
    <p>
      <label htmlFor={name}>{label}</label> {children({ id: name, name, ...invalid })}{" "}
      {messages && <span id={`${name}-error`}>{messages.join(" ")}</span>}
    </p>
  );
}
