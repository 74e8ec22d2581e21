import { Err, isResult, Ok, type Result } from "../result/result.ts";
import { isThenable } from "../thenable.ts";
import type { AnyResult, DataOf, ErrorOf, Input, IsAsync } from "./awaitable.ts";

/** The Results to combine. The `[]` makes the compiler keep a literal list as a tuple. */
type Group = readonly Input[] | [] | Readonly<Record<string, Input>>;

type Member<G> = G extends readonly unknown[] ? G[number] : G[keyof G];
type AllData<G> = { -readonly [Key in keyof G]: DataOf<G[Key]> };

/** `Out`, in a promise if any member is one. */
type AsyncIfAny<G, Out> = IsAsync<Member<G>> extends true ? Promise<Out> : Out;

/** An array of promises may be empty. Nothing is then awaited, so the outcome is not always a promise. */
type Collected<G, Out> = G extends readonly unknown[]
  ? number extends G["length"]
    ? IsAsync<Member<G>> extends true
      ? Promise<Out> | Out
      : Out
    : AsyncIfAny<G, Out>
  : AsyncIfAny<G, Out>;

/** Gives the first member to arrive that `endsEarly`, or else what `finish` makes of them all. */
function collect(
  group: Group,
  endsEarly: (result: AnyResult) => boolean,
  finish: (results: AnyResult[]) => unknown,
): unknown {
  const members: unknown[] = Array.isArray(group) ? [...group] : Object.values(group);
  function check(member: unknown): AnyResult {
    if (isResult(member)) return member;
    throw new TypeError("Every member must be a Result: wrap plain values in Ok()");
  }
  if (!members.some(isThenable)) return members.map(check).find(endsEarly) ?? finish(members as AnyResult[]);

  return new Promise((resolve, reject) => {
    const settled = members.map(async (member) => {
      const result = check(await member);
      if (endsEarly(result)) resolve(result);
      return result;
    });
    Promise.all(settled).then(finish).then(resolve, reject);
  });
}

const failed = (result: AnyResult): boolean => result.error !== null;

function allData(group: Group, results: AnyResult[]): AnyResult {
  const data = results.map((result) => result.data);
  return Ok(
    Array.isArray(group)
      ? data
      : Object.fromEntries(Object.keys(group).map((key, index) => [key, data[index]])),
  );
}

function everyError(results: AnyResult[]): AnyResult {
  return Err(results.filter(failed).map((result) => result.error));
}

/**
 * The data of a tuple, array or record of Results, or the first error. With promises, the first to arrive.
 * The others go on running. An empty array gives no promise, and `await` takes both.
 *
 * @example
 * ```ts
 * import { all } from "@mishap/core/flow";
 * import { findUser } from "./users.ts";
 *
 * const { data, error } = await all({ buyer: findUser("1"), seller: findUser("2") });
 * ```
 */
export function all<G extends Group>(group: G): Collected<G, Result<AllData<G>, ErrorOf<Member<G>>>>;
export function all(group: Group): unknown {
  return collect(group, failed, (results) => allData(group, results));
}

/**
 * Like `all`, but the error is the list of every error, in order.
 *
 * @example
 * ```ts
 * import { allErrors } from "@mishap/core/flow";
 * import { findUser } from "./users.ts";
 *
 * const { data: users, error: failures } = await allErrors(["1", "2"].map(findUser));
 * ```
 */
export function allErrors<G extends Group>(group: G): Collected<G, Result<AllData<G>, ErrorOf<Member<G>>[]>>;
export function allErrors(group: Group): unknown {
  return collect(
    group,
    () => false,
    (results) => (results.some(failed) ? everyError(results) : allData(group, results)),
  );
}

/**
 * The first success, or the list of every error.
 *
 * @example
 * ```ts
 * import { any } from "@mishap/core/flow";
 * import { findUser } from "./users.ts";
 *
 * const { data: user } = await any([findUser("1"), findUser("2")]);
 * ```
 */
export function any<G extends Group>(group: G): Collected<G, Result<DataOf<Member<G>>, ErrorOf<Member<G>>[]>>;
export function any(group: Group): unknown {
  return collect(group, (result) => !failed(result), everyError);
}
