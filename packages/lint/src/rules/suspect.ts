import type { Node } from "typescript/ast";
import type { Type } from "typescript/sync";
import type { RuleName } from "../finding.ts";
import type { Errors } from "../types/results.ts";
import type { Types } from "../types/types.ts";

/** What a finding says. */
export type Words = {
  readonly rule: RuleName;
  readonly problem: string;
  readonly advice: string;
  /** For another library's Result, where `advice` names a function of Mishap's. */
  readonly foreignAdvice?: string;
};

export type Verdict = Words & { readonly errors: Errors };

/** A place that is wrong if the type there is a Result's. */
export type Suspect = {
  readonly node: Node;
  readonly shownAt?: Node;
  /** Is given the node's type. `undefined` clears the suspect. */
  judge(type: Type, types: Types): Verdict | undefined;
};

export function toVerdict(errors: Errors | undefined, words: Words): Verdict | undefined {
  return errors && { ...words, errors };
}
