import { sentrySink } from "@mishap/logging/sentry";
import * as Sentry from "@sentry/node";

sentrySink(Sentry);
// @ts-expect-error a client is not the SDK
sentrySink(Sentry.getClient());
