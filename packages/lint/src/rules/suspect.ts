import type { Node } from "typescript/ast";
import type { Type } from "typescript/sync";
import type { Types } from "../types/types.ts";

/** A place that is wrong if the type there is a Result's. */
export type Suspect = {
  readonly node: Node;
  readonly shownAt?: Node;
  /** Given the node's type, the names of the errors at stake. `undefined` clears the suspect. */
  judge(type: Type, types: Types): string[] | undefined;
  readonly problem: string;
  readonly advice: string;
};
