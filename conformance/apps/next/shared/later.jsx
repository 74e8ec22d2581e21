"use client";

import { use } from "react";

export const Later = ({ value }) => <p>{JSON.stringify(use(value))}</p>;
