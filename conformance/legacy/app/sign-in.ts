import { expressjwt } from "express-jwt";

export const signIn = expressjwt({ secret: "test", algorithms: ["HS256"] });
