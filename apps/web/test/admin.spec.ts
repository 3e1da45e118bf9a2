import {
  alert,
  cell,
  choose,
  dialog,
  item,
  pick,
  publish,
  region,
  review,
  save,
  setCell,
  tab,
} from "./support/console.ts";
import {
  button,
  confirmDelete,
  expect,
  field,
  menu,
  mutate,
  row,
  rule,
  test,
  visit,
} from "./support/fixtures.ts";

const TRAM = "The night tram returns";

test("the editor cannot delete until the admin grants it, and the grant survives a restart", async ({
  app,
  open,
}) => {
  const editor = await open("editor", "/posts");
  const denied = button(row(editor, TRAM), "Delete");
  const reason = "You do not have permission to delete posts.";
  await expect(denied).toBeDisabled();
  await expect(denied).toHaveAccessibleDescription(reason);
  await denied.hover({ force: true });
  await expect(editor.getByRole("tooltip")).toHaveText(reason);
  expect(await mutate(editor, "posts.delete", { id: "post-1" })).toEqual({
    status: 403,
    code: "FORBIDDEN",
  });

  const admin = await open("admin", "/admin");
  await setCell(admin, "editor, delete posts", "Allow");
  await admin.reload();
  await expect(cell(admin, "editor, delete posts")).toHaveAccessibleName(/Allowed, in draft/);
  expect((await mutate(editor, "posts.delete", { id: "post-1" })).status).toBe(403);
  await review(admin);
  await expect(item(region(admin, "Who gains and who loses"), "Demo Editor")).toContainText(
    "Gain delete posts (all 18 records)",
  );
  await publish(admin, "Editors tidy up");
  await expect(item(admin, "Revision 2")).toContainText(/Editors tidy up\s*Demo Admin/);

  await visit(editor, "/posts");
  await confirmDelete(editor, row(editor, TRAM));
  await expect(row(editor, TRAM)).toHaveCount(0);

  await Promise.all([editor, admin].map((page) => page.goto("about:blank")));
  await app.stop();
  await app.start();
  await visit(editor, "/posts");
  await expect(row(editor, TRAM)).toHaveCount(0);
  await expect(button(row(editor, "Five small theatres"), "Delete")).toBeEnabled();
  expect((await mutate(editor, "posts.delete", { id: "post-3" })).status).toBe(200);
});

test("the matrix says where a cell comes from, and that an inherited deny still wins", async ({
  open,
}) => {
  const admin = await open("admin", "/admin");
  await expect(cell(admin, "author, list posts")).toHaveAccessibleName(/Allowed, from viewer/);
  await expect(cell(admin, "editor, see posts")).toHaveAccessibleName(
    /Conditional, except view count/,
  );
  await expect(cell(admin, "author, edit posts")).toContainText(
    "own drafts, or where they can contribute to its category; only title, text and category",
  );
  await setCell(admin, "viewer, list posts", "Deny");
  await expect(cell(admin, "author, list posts")).toHaveAccessibleName(/Denied, from viewer/);
  await cell(admin, "author, list posts").click();
  await button(dialog(admin), "Allow").click();
  await expect(dialog(admin)).toContainText("a deny below still wins");
  await admin.keyboard.press("Escape");
  await expect(cell(admin, "author, list posts")).toBeFocused();

  await button(admin, "Discard").click();
  await save(admin, "Discard the draft");
  await expect(cell(admin, "author, list posts")).toHaveAccessibleName(/Allowed, from viewer$/);
});

test("a rule is built from the catalog, edited as text, and tells its message", async ({
  open,
}) => {
  const admin = await open("admin", "/admin#rules", { timezoneId: "Europe/Berlin" });
  await button(admin, "New rule").click();
  const form = dialog(admin);
  await pick(form, "Role", "author");
  await choose(form, { Effect: "Deny", Resource: "posts", Action: "edit" });
  await button(form, "Add a condition").click();
  await choose(field(form, "Condition 1"), { Attribute: "the author", "Compared with": "them" });
  await button(form, "Add a condition").click();
  await choose(field(form, "Condition 2"), { Attribute: "the status", Comparison: "is one of" });
  await button(form, "Save to draft").click();
  await expect(admin.getByText("unpublished")).toHaveCount(0);
  await field(form, "draft").check();
  await field(form, "Only some fields").check();
  await field(form, "title").check();
  await field(form, "Ends").fill("2040-07-01T12:00");
  await field(form, "Message").fill("Titles are frozen.");
  const sentence =
    "Authors cannot edit the field title of posts where the author is them and the status is “draft”, until 2040-07-01 12:00 GMT+2";
  await expect(form.getByRole("status")).toHaveText(sentence);
  await save(admin);

  await button(item(admin, sentence), "Edit").click();
  await button(form, "Write it as text").click();
  await expect(field(form, "Condition")).toHaveValue(
    "record.authorId == user.id and record.status == 'draft'",
  );
  await field(form, "Condition").fill("record.stats == 'draft'");
  await button(form, "Save to draft").click();
  await expect(form.getByRole("alert")).toContainText(
    '"record.stats" is unknown. Did you mean "record.status"?',
  );
  await field(form, "Condition").fill("record.category.can('edit')");
  await button(form, "Use the builder").click();
  await choose(form, { Attribute: "they cannot", "Do what": "delete its category" });
  await expect(form.getByRole("status")).toContainText("where they cannot delete its category");
  await button(form, "Write it as text").click();
  await field(form, "Condition").fill("record.hit < 5");
  await button(form, "Use the builder").click();
  await expect(field(form, "Comparison")).toHaveValue("<");
  await save(admin);
  await expect(admin.getByText("1 unpublished change")).toBeVisible();
  await publish(admin);

  const author = await open("author");
  const response = await author.request.post("/api/trpc/posts.edit", {
    data: { json: { id: "post-2", title: "New" } },
  });
  expect(await response.text()).toContain("Titles are frozen.");
});

test("a role is created, copied, renamed and deleted, its name stays text, and a cycle is refused", async ({
  open,
}) => {
  const name = "<b>night, desk</b>";
  const admin = await open("admin", "/admin#roles");
  const boxes = admin.getByRole("group", { name: "Inheritance graph" }).getByRole("link");
  await expect(boxes).toHaveText(["author", "viewer", "editor"]);
  await button(admin, "New role").click();
  await field(admin, "Name").fill(name);
  await pick(dialog(admin), "Inherits from", "author");
  await save(admin);
  await expect(boxes).toHaveText([name, "author", "viewer"]);

  await button(admin, "Copy").click();
  await field(admin, "Name").fill("day");
  await save(admin);
  await button(region(admin, "day"), "Rename").click();
  await field(admin, "Name").fill("morning");
  await save(admin);
  await boxes.filter({ hasText: "viewer" }).click();
  await button(region(admin, "viewer"), "Inherit…").click();
  await pick(dialog(admin), "Inherits from", "morning");
  await button(admin, "Save to draft").click();
  await expect(alert(admin)).toContainText("that would make a cycle");
  await button(admin, "Cancel").click();

  await boxes.filter({ hasText: name }).click();
  await button(region(admin, name), "Delete").click();
  await save(admin, "Delete in draft");
  await review(admin);
  await expect(region(admin, "What changes").getByRole("listitem")).toHaveText([
    /The role “morning” inherits “author”/,
  ]);
  await expect(admin.getByText("This has no effect")).toBeVisible();
});

test("a member is added, given an end and removed, and an open page follows", async ({ open }) => {
  const viewer = await open("viewer", "/w/acme");
  const admin = await open("admin", "/admin#members", { timezoneId: "UTC" });
  await button(admin, "Add a member").click();
  await pick(dialog(admin), "Person", "Demo Viewer");
  const role = dialog(admin).getByRole("combobox", { name: "Role" });
  await role.fill("author");
  await role.press("Tab");
  await expect(dialog(admin).locator("input:invalid")).toHaveCount(0);
  await save(admin);
  const entry = item(admin, "Demo Viewer has the role “author”");
  await button(entry, "Set an end").click();
  await field(admin, "Ends").fill("2040-01-02T03:04");
  await save(admin);
  await expect(entry).toContainText("until 2040-01-02 03:04 UTC");
  await publish(admin);
  await menu(viewer).getByText("Users").click();
  await expect(viewer.getByRole("table")).toContainText("Demo Viewer");

  await tab(admin, "Members");
  await field(admin, "Search").fill("Demo View");
  await expect(region(admin, "Members").getByRole("listitem")).toHaveCount(2);
  await button(entry, "Remove").click();
  await publish(admin);
  await expect(viewer.getByText("You do not have permission to list users.")).toBeVisible();
  await expect(menu(viewer).getByText("Users")).toHaveCount(0);
});

test("a double click removes one row, not also the one that moves up", async ({ open }) => {
  const admin = await open("admin", "/admin#members");
  await button(item(admin, "Demo Author"), "Remove").click();
  await expect(item(admin, "Demo Author")).toHaveCount(0);
  await button(item(admin, "Demo Editor"), "Remove").dispatchEvent("click", { detail: 2 });
  await button(item(admin, "News Desk"), "Remove").click();
  await review(admin);
  await expect(region(admin, "What changes").getByRole("listitem")).toHaveText([
    /Demo Author/,
    /News Desk/,
  ]);
});

test("the last admin's role cannot be removed", async ({ open }) => {
  const admin = await open("admin", "/admin#rules");
  await button(item(admin, "Admins can do anything"), "Remove").click();
  await review(admin);
  await expect(alert(admin)).toContainText("nobody who can manage the policy");
  await expect(button(admin, "Publish")).toBeDisabled();
  await button(admin, "Take out").click();
  await expect(admin.getByText("Your draft is empty")).toBeVisible();
});

test("a change that was published meanwhile is shown as a conflict", async ({
  open,
  changePolicy,
}) => {
  const admin = await open("admin", "/admin");
  await setCell(admin, "editor, delete posts", "Allow");
  await setCell(admin, "viewer, list users", "Allow");
  await review(admin);
  await expect(button(admin, "Publish")).toBeEnabled();
  await changePolicy(rule({ role: "editor" }, "delete", "posts", { effect: "deny" }));
  await button(admin, "Publish").click();
  await expect(region(admin, "Someone changed the same thing")).toContainText(
    /Editors cannot delete posts.*Your draft.*Editors can delete posts/,
  );
  await button(admin, "Drop mine").click();
  await publish(admin);
  await tab(admin, "Matrix");
  await expect(cell(admin, "editor, delete posts")).toHaveAccessibleName(/Denied/);
  await expect(cell(admin, "viewer, list users")).toHaveAccessibleName(/Allowed/);
});

test("a workspace's admin changes nothing for every workspace, and a viewer nothing at all", async ({
  open,
  changePolicy,
}) => {
  await changePolicy(
    rule({ user: "editor" }, "*", "policy", { tenant: "acme" }),
    rule({ user: "viewer" }, "view", "policy", { tenant: "acme" }),
  );
  const lead = await open("editor", "/admin#rules");
  await expect(button(item(lead, "Demo Viewer can view the policy"), "Remove")).toBeVisible();
  await expect(item(lead, "Admins can do anything").getByRole("button")).toHaveCount(0);
  await tab(lead, "Matrix");
  await cell(lead, "editor, delete posts").click();
  await expect(dialog(lead)).toContainText("No rule is about this");
  await expect(field(lead, "Every workspace")).toHaveCount(0);
  await save(lead, "Allow");
  await review(lead);
  await expect(alert(lead)).toContainText(
    "You cannot grant what you do not hold yourself: delete posts.",
  );

  const viewer = await open("viewer", "/admin#members");
  await expect(item(viewer, "Demo Author")).toBeVisible();
  await expect(viewer.getByRole("main").getByRole("button")).toHaveCount(0);
});
