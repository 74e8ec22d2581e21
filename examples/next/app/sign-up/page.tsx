import { signUp } from "./actions.ts";
import { SignUpForm } from "./form.tsx";

export const metadata = { title: "Sign up" };

export default function Page() {
  return (
    <>
      <h1>Sign up</h1>
      <SignUpForm action={signUp.bind(null, "mug")} />
    </>
  );
}
