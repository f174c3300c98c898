import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { z } from "zod";
import { newPassword, oldPassword } from "@/lib/testing";
import { sampleDetails } from "../testing/contract";
import { openApiFixture } from "../testing/http";
import { replies } from "./replies";

const text = readFileSync(new URL("../../../docs/directory-api.yaml", import.meta.url), "utf8");
const { paths, components } = parse(text);

const schemaOf = ({ content }) => content["application/json"].schema;
const resolve = (schema) => (schema.$ref ? components.schemas[schema.$ref.split("/").at(-1)] : schema);

/** Both sides go through zod, which has one way to write each rule. */
function canonical(schema) {
  const tidy = (key, value) => {
    if (key === "description" || key === "additionalProperties") return undefined;
    return key === "required" ? value.toSorted() : value;
  };
  return JSON.parse(JSON.stringify(z.toJSONSchema(schema), tidy));
}

test("the client reads the replies that the OpenAPI file describes", () => {
  expect(Object.keys(components.schemas)).toEqual(Object.keys(replies));
  for (const [name, schema] of Object.entries(replies)) {
    expect(canonical(z.fromJSONSchema(components.schemas[name]))).toEqual(canonical(schema));
  }
});

test("every request and every answer of the reference server fits the OpenAPI file", async () => {
  const exchanges = [];
  await using api = await openApiFixture({
    interfere: async (call, act) => {
      const answer = await act();
      exchanges.push({ ...call, ...answer, operation: call.path.replace("/regain", "") });
      return answer;
    },
  });
  const { directory } = api.bed;
  const customer = await directory.findById(await api.add(sampleDetails()));
  await directory.check();
  await directory.verifyPassword(customer, oldPassword);
  for (const password of ["acme", newPassword, "stale"])
    await directory.writePassword(customer, password, password);

  for (const { method, operation, headers, body, status, json } of exchanges) {
    const { requestBody, responses } = paths[operation][method.toLowerCase()];
    z.fromJSONSchema(schemaOf(requestBody)).parse(JSON.parse(body));
    for (const { name } of Object.values(components.securitySchemes)) expect(headers).toHaveProperty(name);
    if (responses[status].content) z.fromJSONSchema(resolve(schemaOf(responses[status]))).parse(json);
  }
  const described = Object.entries(paths).flatMap(([path, { post }]) =>
    Object.keys(post.responses).flatMap((status) => (status === "401" ? [] : `${path} ${status}`)),
  );
  expect(new Set(exchanges.map(({ operation, status }) => `${operation} ${status}`))).toEqual(
    new Set(described),
  );
});
