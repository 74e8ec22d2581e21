import type { HeaderList } from "../../catalog/headers.ts";
import type { NodeResponse } from "./node-types.ts";

export function headersOf(res: NodeResponse): HeaderList {
  return {
    entries: () => Object.entries(res.getHeaders()),
    set: (name, value) => res.setHeader(name, value),
    append: (name, value) => res.setHeader(name, [res.getHeader(name) ?? [], value].flat().map(String)),
    delete: (name) => res.removeHeader(name),
  };
}
