import { currentAccess, currentIdentity } from "../../../authz/access";
import { PolicyConsole } from "./policy-console";

export const metadata = { title: "Access" };

export default async function AccessPage() {
  const access = await currentAccess();
  if (!access) return <p>Sign in to manage access.</p>;
  if (!access.can("view", "policy")) {
    return (
      <p>
        You do not have permission to manage access. Your user id is <code>{access.user.id}</code>.
      </p>
    );
  }
  return (
    <div style={{ maxWidth: 1200, margin: "0 auto", padding: 16 }}>
      <h1>{access.tenant === null ? "Access" : `Access in ${access.tenant}`}</h1>
      <PolicyConsole
        key={JSON.stringify([access.user.id, access.tenant])}
        tenant={(await currentIdentity())?.tenant ?? null}
      />
    </div>
  );
}
