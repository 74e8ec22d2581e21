import { fromIssues } from "@mishap/core/validation";
import type { ErrorObject } from "ajv";
import type { ValidationError as ClassValidatorError } from "class-validator";
import type { FastifySchemaValidationError } from "fastify";
import type { ValidationErrorItem } from "joi17";
import type { ValidationError as YupError } from "yup";

declare const issues: {
  ajv: ErrorObject[];
  fastify: FastifySchemaValidationError[];
  classValidator: ClassValidatorError[];
  joi: ValidationErrorItem[];
  yup: YupError;
};

fromIssues(issues.ajv);
fromIssues(issues.fastify);
fromIssues(issues.classValidator);
fromIssues(issues.joi);
fromIssues([issues.yup]);

// @ts-expect-error: yup's error goes in a list
fromIssues(issues.yup);
// @ts-expect-error: an issue has a message
fromIssues([{ path: ["email"] }]);
