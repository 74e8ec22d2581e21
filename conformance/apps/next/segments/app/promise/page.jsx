import { Suspense } from "react";
import { action } from "#app";
import { find } from "#shared/find.js";
import { Later } from "#shared/later.jsx";

export const revalidate = 1;

export default function Page() {
  return (
    <Suspense>
      <Later value={action(find)("page-promise")} />
    </Suspense>
  );
}
