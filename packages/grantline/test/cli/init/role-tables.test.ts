// The tables that `init` takes for the source of roles.
import { describe, expect, test } from "vitest";
import { HEADER } from "./apps.ts";
import { ofTeams, reportOn, run, schemaOf, writtenFor } from "./schema-reports.ts";

const ORGANIZATIONS = [
  `User: email String, role String?, banned Boolean?, banReason String?, banExpires DateTime?, @@map("user")`,
  `Session: user User, token String, expiresAt DateTime, activeOrganizationId String?, @@map("session")`,
  `Account: user User, accountId String, providerId String, password String?, @@map("account")`,
  `Verification: identifier String, value String, @@map("verification")`,
  `Organization: slug String, @@map("organization")`,
  `Member: organization Organization, user User, role String @default("member"), @@map("member")`,
  `Invitation: organization Organization, inviter User, email String, role String?, teamId String?, status String, expiresAt DateTime`,
  `Team: organization Organization, @@map("team")`,
  `TeamMember: team Team, user User, @@map("teamMember")`,
  "Note: organization Organization",
];

describe("better-auth", () => {
  test("its members give the roles, and its tables for signing in stay out", async () => {
    const { roles, leftOut } = await reportOn(ORGANIZATIONS, "--tenant-model", "Organization");
    expect(roles).toEqual([
      {
        from: "Member",
        user: "userId",
        tenant: "organizationId",
        role: "role",
        separator: ",",
        names: {
          owner: "organization-owner",
          admin: "organization-admin",
          member: "organization-member",
        },
      },
      {
        from: "User",
        user: "id",
        tenant: null,
        role: "role",
        separator: ",",
        names: { admin: "platform-admin" },
      },
    ]);
    expect(leftOut.map(({ model }) => model)).toEqual(["Session", "Account", "Verification"]);
  });

  test("a banned user is signed out, and its admin starts with no rule", async () => {
    const { policy, notes } = writtenFor(ORGANIZATIONS, { tenantModel: "Organization" });
    expect(notes).toContain("grantline.ts reads banned, and signs out a user who is not active.");
    const lines = policy.split("\n").filter((it) => !it.trim().startsWith("//"));
    expect(lines.filter((it) => it.includes("platform-admin"))).toEqual([]);
    expect(lines.filter((it) => it.includes(`"invitations"`))).toEqual([
      `  role("manager").allow("*", "invitations");`,
    ]);
  });

  test("with its teams as tenants, the organisation's other members are in none", async () => {
    const { roles, notes } = await reportOn(ORGANIZATIONS, "--tenant-model", "Team");
    expect(roles.map(({ from }) => from)).toEqual(["TeamMember", "User"]);
    expect(notes).toContainEqual(expect.stringContaining("No role comes from Member."));
  });
});

describe("groups", () => {
  const GROUPS = [
    "Org",
    "OrgMember: org Org, user User, blockedAt DateTime?",
    "Group: org Org",
    "GroupMember: group Group, member OrgMember",
    "TeamGroup: team Team, group Group, teamRole String",
    "GroupInvite: team Team, group Group, role String",
  ];

  test("a group's role in a team reaches its people, while each row on the way counts", async () => {
    expect((await ofTeams(GROUPS)).roles).toEqual([
      {
        from: "TeamGroup",
        user: "group.ofGroupMember_group.member.userId",
        tenant: "teamId",
        role: "teamRole",
        names: { owner: "team-owner", admin: "team-admin", member: "team-member" },
        where: { "group.ofGroupMember_group.member.blockedAt": null },
      },
    ]);
  });

  test("a tenant's own group gives its role only through a seat", async () => {
    const sourcesWith = async (member) =>
      (
        await ofTeams([
          "Seat: team Team, user User",
          "Group: team Team, role String",
          `GroupMember: group Group, ${member}`,
        ])
      ).roles.map(({ from }) => from);
    expect(await sourcesWith("seat Seat")).toEqual(["Seat", "Group"]);
    expect(await sourcesWith("user User")).toEqual(["Seat"]);
  });
});

test("a tenant with no members of its own has those of the level above", async () => {
  const lines = [
    "User",
    "Org: deletedAt DateTime?",
    "Membership: org Org, user User",
    "Product: org Org",
    "Stage: product Product",
  ];
  expect((await reportOn(lines, "--tenant-model", "Stage")).roles).toEqual([
    {
      from: "Membership",
      user: "userId",
      tenant: "org.ofProduct_org.ofStage_product.id",
      role: { fixed: "member" },
      where: { "org.deletedAt": null },
    },
  ]);
});

test("a seat may name its user through a profile, and through nothing else", async () => {
  const usersOf = async (...lines) => (await ofTeams(lines)).roles.map(({ user }) => user);
  expect(await usersOf("Profile: user User", "Member: team Team, profile Profile")).toEqual([
    "profile.userId",
  ]);
  expect(await usersOf("Audience: user User", "Member: team Team, audience Audience")).toEqual([]);
});

test("a team that lists its users has them as members", async () => {
  const text = schemaOf(["User: teams Team[]", "Team: members User[]"]);
  expect((await run(HEADER + text, "--tenant-model", "Team")).roles).toEqual([
    { from: "Team", user: "members.id", tenant: "id", role: { fixed: "member" } },
  ]);
});

test("a tenant's owner has a role where no seat could say so, and its creator has none", async () => {
  const rolesWith = async (team, seat) => {
    const lines = ["User", `Team: ${team}`, `Seat: team Team, user User${seat}`];
    return (await reportOn(lines, "--tenant-model", "Team")).roles.slice(1);
  };
  expect(await rolesWith("owner User", "")).toEqual([
    { from: "Team", user: "ownerId", tenant: "id", role: { fixed: "team-owner" } },
  ]);
  expect(await rolesWith("owner User", ", role String")).toEqual([]);
  expect(await rolesWith("createdBy User", "")).toEqual([]);
});

test("a user who is their own tenant is its member, whatever their role", async () => {
  const lines = ["User: role String", "Note: user User"];
  expect((await reportOn(lines, "--tenant-model", "User")).roles).toEqual([
    { from: "User", user: "id", tenant: "id", role: { fixed: "member" } },
  ]);
});
