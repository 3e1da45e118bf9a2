export { createDb, type Db } from "../client.ts";
export { email, hashPassword, newPassword } from "../credentials.ts";
export { DEMO_ACCOUNTS } from "../demo-accounts.ts";
export { createAppGrantline } from "../grantline.ts";
export { runningPostgres, startPostgres, type EmbeddedPostgres } from "./embedded-postgres.ts";
export { freePort } from "./free-port.ts";
export { migrate } from "./migrate.ts";
export { liveProcess } from "./processes.ts";
export { seedDemo, seedPolicy } from "./seed.ts";
