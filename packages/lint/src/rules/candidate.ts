import type { Node } from "typescript/ast";
import type { Type } from "typescript/sync";
import type { RuleName } from "../finding.ts";
import type { Errors } from "../types/results.ts";
import type { Types } from "../types/types.ts";

/** What a finding says. */
export type Message = {
  readonly rule: RuleName;
  readonly problem: string;
  /** What happens to the errors, if the usual words of the rule do not fit. */
  readonly outcome?: string;
  readonly advice: string;
  /** For another library's Result, where `advice` names a function of Mishap's. */
  readonly foreignAdvice?: string;
};

export type Violation = Message & { readonly errors: Errors };

/** A node that syntax alone cannot rule out. Its type decides whether it is a finding. */
export type Candidate = {
  readonly node: Node;
  readonly shownAt?: Node;
  /** Gets the type of `node`, and gives `undefined` if nothing is wrong. */
  check(type: Type, types: Types): Violation | undefined;
};

export function toViolation(errors: Errors | undefined, message: Message): Violation | undefined {
  return errors && { ...message, errors };
}
