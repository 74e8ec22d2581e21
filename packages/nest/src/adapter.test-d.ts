import { Ok } from "@mishap/core";
import { fromStatus } from "@mishap/core/presets";
import {
  type ArgumentsHost,
  type ExecutionContext,
  ParseIntPipe,
  UseGuards,
  ValidationPipe,
} from "@nestjs/common";
import { expectTypeOf } from "vitest";
import { AppError, createCatalog, OtherError } from "../../../fixtures/catalog.ts";
import { createNestAdapter } from "./index.ts";

const errors = createNestAdapter(createCatalog(), {
  rejections: [fromStatus],
  onError: ({ context }) => expectTypeOf(context.host).toEqualTypeOf<ArgumentsHost>(),
  format: ({ error }) => (error.name === "App.NotFound" ? error.id : error.message),
});

UseGuards(
  errors.guard(async (context) => {
    expectTypeOf(context).toEqualTypeOf<ExecutionContext>();
    return context.getType() === "http" ? Ok() : AppError.SignedOut();
  }),
);
// @ts-expect-error the catalog lacks it
errors.guard(() => OtherError.Gone());
// @ts-expect-error a check gives a Result
errors.guard(() => true);
// @ts-expect-error a forgotten return
errors.guard(async () => {});

const { exceptionFactory } = errors;
new ValidationPipe({ exceptionFactory });
new ParseIntPipe({ exceptionFactory });
