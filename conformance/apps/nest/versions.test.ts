import * as common from "@nestjs/common";
import { expect, test } from "vitest";

test("each run meets the major of Nest that it is meant to", () =>
  expect("StandardSchemaValidationPipe" in common ? 12 : 11).toBe(process.env.PREVIOUS_MAJORS ? 11 : 12));
