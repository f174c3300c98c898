openapi: 3.1.0
info:
  title: Regain directory API
  version: "1"
  description: |
    Your site implements these operations and Regain calls them. Check the signature of every
    request against its raw body, with a Standard Webhooks library and DIRECTORY_SECRET.
    Regain follows no redirect and reads at most 65,536 bytes of a reply.
servers:
  - url: https://www.example.com/regain
    description: The value of DIRECTORY_URL.
security:
  - { id: [], timestamp: [], signature: [] }

paths:
  /find-customer:
    post:
      operationId: findCustomer
      summary: Find a customer by username or by id
      description: |
        The `username` that you return must equal the one asked for, apart from case and outer
        spaces. Otherwise Regain treats it as no match. Include disabled customers. May be sent twice.
      requestBody:
        required: true
        content:
          application/json:
            schema:
              oneOf:
                - type: object
                  required: [username]
                  additionalProperties: false
                  properties:
                    username: { type: string, description: "As typed or as cleaned, without outer spaces." }
                - type: object
                  required: [id]
                  additionalProperties: false
                  properties:
                    id: { type: string }
      responses:
        "200":
          description: The matches, if any. Two are enough, since Regain then uses neither. Return all whose usernames differ only in wide or invisible characters.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Found" }
        "401": { $ref: "#/components/responses/BadSignature" }

  /verify-password:
    post:
      operationId: verifyPassword
      summary: Check a customer's current password
      description: Never sent twice.
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [id, password]
              additionalProperties: false
              properties:
                id:
                  type: [string, "null"]
                  description: Null for an unknown username. Hash the password anyway, so that it takes as long.
                password: { type: string, minLength: 1 }
      responses:
        "200":
          description: Whether the password is right.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Verdict" }
        "401": { $ref: "#/components/responses/BadSignature" }

  /set-password:
    post:
      operationId: setPassword
      summary: Set a customer's password
      description: |
        In one transaction: if `idempotencyKey` is that of the customer's last write, answer 200
        and do nothing; if `expectedVersion` is not the current version, answer 409; otherwise
        store the password, the key and a new version, and end the customer's sessions.

        After a time-out, a dropped connection or a 5xx, Regain sends the same body once more.
        Answer 400, 401, 403, 404, 409, 422 or 429 only if you changed nothing.
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [id, password, expectedVersion, idempotencyKey]
              additionalProperties: false
              properties:
                id: { type: string }
                password: { type: string, description: "Exactly as typed. Do not trim, fold or log it." }
                expectedVersion: { type: string, description: "The `passwordVersion` that Regain read." }
                idempotencyKey: { type: string, description: "New for each attempt, the same in its retry." }
      responses:
        "200":
          description: The password is stored, by this request or an earlier one with its key.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Stored" }
        "401": { $ref: "#/components/responses/BadSignature" }
        "409":
          description: The version has changed, or the customer is disabled or gone.
        "422":
          description: Your password policy refuses this password.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Refused" }

components:
  securitySchemes:
    id: { type: apiKey, in: header, name: webhook-id, description: New for every request. }
    timestamp: { type: apiKey, in: header, name: webhook-timestamp, description: Seconds since 1970. }
    signature:
      type: apiKey
      in: header
      name: webhook-signature
      description: '"v1," and the base64 HMAC-SHA256 of "id.timestamp.body".'
  responses:
    BadSignature:
      description: The signature is wrong, or its timestamp is more than five minutes off.
  schemas:
    Found:
      type: object
      required: [customers]
      properties:
        customers:
          type: array
          items:
            type: object
            required: [id, username, passwordVersion, disabled]
            properties:
              id:
                type: string
                minLength: 1
                maxLength: 1024
                description: Never changes and is never reused.
              username: { type: string, minLength: 1, maxLength: 1024 }
              passwordVersion:
                type: string
                minLength: 1
                maxLength: 1024
                description: Changes whenever the password does, by any route, and with nothing else.
              disabled: { type: boolean, description: Closed by you. Not a lockout after wrong passwords. }
              email: { type: [string, "null"], maxLength: 1024 }
              phone: { type: [string, "null"], maxLength: 1024, description: "Best as +12025550143." }
              language: { type: [string, "null"], maxLength: 1024 }
              lastName: { type: [string, "null"], maxLength: 1024 }
              dateOfBirth: { type: [string, "null"], maxLength: 1024, description: YYYY-MM-DD. }
              accountNumber: { type: [string, "null"], maxLength: 1024 }
              customerNumber: { type: [string, "null"], maxLength: 1024 }
              ssn: { type: [string, "null"], maxLength: 1024 }
              postalCode: { type: [string, "null"], maxLength: 1024 }
              streetNumber: { type: [string, "null"], maxLength: 1024 }
              # Each key of identity.custom is one more such property.
    Verdict:
      type: object
      required: [valid]
      properties:
        valid: { type: boolean }
    Stored:
      type: object
      required: [stored]
      properties:
        stored: { type: boolean, const: true }
    Refused:
      type: object
      properties:
        explanation:
          type: [string, "null"]
          description: Shown to the customer as plain text, cut to 200 characters.
