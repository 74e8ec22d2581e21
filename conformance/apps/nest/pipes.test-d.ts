// This pipe is new in Nest 12. The package's own type tests also run on Nest 11.
import { createNestAdapter } from "@mishap/nest";
import { StandardSchemaValidationPipe } from "@nestjs/common";
import { createCatalog } from "../../../fixtures/catalog.ts";

const { exceptionFactory } = createNestAdapter(createCatalog());
new StandardSchemaValidationPipe({ exceptionFactory });
