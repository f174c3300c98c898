CREATE TABLE "regain"."staff_sessions" (
	"token_hash" text PRIMARY KEY NOT NULL,
	"issuer" text NOT NULL,
	"subject" text NOT NULL,
	"name" text NOT NULL,
	"role" text NOT NULL,
	"expires_at" timestamp with time zone NOT NULL
);
--> statement-breakpoint
ALTER TABLE "regain"."audit_events" ADD COLUMN "ticket" text;--> statement-breakpoint
CREATE INDEX "audit_events_staff_index" ON "regain"."audit_events" USING btree ("event","at") WHERE "regain"."audit_events"."actor" is not null;