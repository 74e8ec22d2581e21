/** What was typed in some fields. As in `searchParams`, a name that was sent more than once has a list. */
export type FormValues<Name extends string> = { readonly [Key in Name]?: string | string[] };

/** React gives a form's data last, after bound arguments and the previous state. Files are left out. */
export function readFormValues(args: readonly unknown[], names: readonly string[]): FormValues<string> {
  const form = args.at(-1);
  if (!(form instanceof FormData)) return {};
  return Object.fromEntries(
    names.flatMap((name) => {
      const texts = form.getAll(name).filter((value) => typeof value === "string");
      return texts.length === 0 ? [] : [[name, texts.length === 1 ? texts[0] : texts]];
    }),
  );
}
