// Where libraries put data in their errors' messages. The words are matched and not the class, because a wrapper's
// message often repeats them. Each pattern must take linear time, since a client can choose the text.

/** Data between two phrases. It may itself contain the closing phrase. */
export type Quotation = {
  /** The words before the data. */
  readonly after: RegExp;
  /** The words after it, as a global pattern. Their last occurrence counts, or else the end of the message. */
  readonly until?: RegExp;
  /** For opening words that are common. Nothing is hidden unless `until` follows. */
  readonly mustEnd?: true;
  /** For a statement, which is kept without its literals. */
  readonly isSql?: true;
};

/** Where a message has data. Of a bare pattern's match, the first group stays and the rest is hidden. */
export type Place = Quotation | RegExp;

/** Applied in this order. */
export const LIBRARIES: Readonly<Record<string, readonly Place[]>> = {
  PostgreSQL: [
    { after: /Failing row contains |at or near (?="')|JSON data, line \d+: |parameter \$\d+ = (?=')/ },
    { after: /Key \([^=\n]{1,200}\)=\(/, until: /\) (?:already|is (?:not|still|dup))/g },
    { after: /(?:invalid input \w+ for [\w ."]{1,200}|malformed \w+ literal|out of range): (?=")/ },
    { after: /value "/, until: /" is out of range/g, mustEnd: true },
  ],
  MySQL: [
    { after: /Duplicate entry '|ncorrect \w+ value: '|to use near '/, until: /' (?:for [kcf]|at line)/g },
  ],
  MongoDB: [
    { after: /(?:dup key|geo keys|numeric argument|a number in): |altered to (?=_id)|date string (?=')/ },
    { after: /(?:in document|in element|the element|\}\} not) (?=\(?\{)|non-array element / },
    { after: /of non-\w+ type\. ?(?=\{?_id)/, until: / has the field/g },
    { after: /to parse (?:number|objectId) '/, until: /' in \$/g },
  ],
  Mongoose: [
    { after: /found for query |must be an object, got |` to primitive value /, until: / on model/g },
    /(Path `[^`]{1,200}` (?:is invalid )?\(|` with value `|failed for value ")[\s\S]*?(?=[`)]\.?(?:, \S+: | is \w+ (?:than|min|max)|\n|$)|" (?:\(type \w+\) )?at path|$)/g,
    /(`)[^`]{1,200}(?=` is not a valid enum)/g,
  ],
  Redis: [{ after: /args beginning with: / }],
  TypeORM: [{ after: /" matching: (?=[{[])/ }],
  Drizzle: [
    { after: /\nparams: / },
    { after: /Failed query: /, until: /\nparams: /g, mustEnd: true, isSql: true },
  ],
  // Only a keyword in all lower or all upper case counts, so a sentence that starts with "Select" does not.
  Knex: [
    {
      after:
        /(?:^|: )(?=(?:select|insert|update|delete|replace|merge|with|call|create|alter|set|SELECT|INSERT|UPDATE|DELETE|REPLACE|MERGE|WITH|CALL|CREATE|ALTER|SET)\s)/,
      until: / - /g,
      mustEnd: true,
      isSql: true,
    },
  ],
  // It prints the call with its arguments, and then one line that says what is wrong.
  Prisma: [{ after: /` invocation(?::| in\n.{1,1024})\n/, until: /\n(?=.*$)/g }],
  "graphql-request": [{ after: /"request":(?=\{"query":)|"variables":/ }],
  GraphQL: [
    { after: /" got invalid value /, until: /; [A-Z]/g },
    { after: /cannot represent [\w -]{1,200}value: |, found: (?=[{["])/ },
    { after: /Value "/, until: /" does not exist in "/g, mustEnd: true },
  ],
  Joi: [
    // `assert` and `attempt` print the whole input, and then the issues in red.
    { after: /[{[](?=\n)/, until: /\n[}\]]\n.\[31m/g, mustEnd: true },
    /(" with value ")[\s\S]*?(?=" (?:fails to match|matches) the |$)/g,
  ],
  yup: [{ after: /(?:final value was|attempted value): / }],
  valibot: [{ after: /Invalid \w+: (?:Expected .{1,200} but r|R)eceived (?=["\d])/ }],
  "zod 3": [/(', received ').*/g, /(\{\n +"received": )[\s\S]*?(?=,\n +"code"|$)/g],
  "ArkType 2": [
    /(must .{1,200}? \(was )[-"\d].*?(?=\)?$)/gm,
    { after: /\(/, until: /\) must be\.\.\./g, mustEnd: true },
  ],
  "Effect 3": [/(, actual )["{[].*/g],
  // Node's argument checks, `fetch` with a relative URL, and `JSON.parse`. The start of an HTML page stays, as a clue.
  Node: [
    { after: /\. Received (?:type \w+ )?(?=[('])/ },
    /(parse URL from [^\s?]{1,200}\?).+/g,
    { after: /Unexpected token '.', (?!"<)/, until: / is not valid/g },
  ],
  // An option of one letter means a password only to some programs.
  commands: [
    /((?:(?:mysql|mongo)(?:dump|sh)?|sshpass|docker login)(?: .{1,200}?)?? -p ?|curl(?: .{1,200}?)?? -u )[^\s-].*?(?= -|$)/gm,
  ],
};

/** Each place in the table has one of these in it. Most other texts have none, and need no closer look. */
export const MAY_QUOTE: RegExp =
  /: | -|['"`([{]|Failing row|non-|altered to|found for|an object, got|URL from/;

// The patterns below apply to any library's message, and to a stack's frames.

export const CREDENTIALS: readonly RegExp[] = [
  // A URL's password, which may hold `@`, `#`, `/` or `?`. A port before a path is none.
  /(:\/\/[^\s:/?#[]{0,256}:)(?!\d{1,5}[/?])(?:[^\s/?]{1,1024}|(?:(?!:\/\/)[^\s"@]){1,1024})(?=@)/g,
  // A token in place of a URL's user. For SSH and SQL servers, that is only a name.
  /((?<!ssh|gres|sql):\/\/)[^\s:/?#@"]{1,1024}(?=:?@)/g,
  // An `Authorization` header's value. A word in lower case is the rest of a sentence.
  /\b(Bearer |Basic )(?![a-z]+\b(?![\w.~+/=-]))[\w.~+/=-]{6,}/g,
];

/** A URL's query. It ends before a sentence's punctuation, and before a stack frame's line number. */
export const QUERY: RegExp =
  /\?(?<=(?:http|ws)s?:\/\/[^\s?"]{1,2048}\?)[^\s"]+?(?=(?::\d{1,9}:\d{1,9})?[).,:'\\]{0,3}(?:[\s"]|$))/g;
