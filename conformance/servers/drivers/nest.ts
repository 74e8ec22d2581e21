// The apps are beside Nest's other tests, where decorators are compiled.
import { createDrivers } from "../../apps/nest/drivers.ts";
import { signalOf } from "../node-signal.ts";

export const drivers = createDrivers(signalOf);
