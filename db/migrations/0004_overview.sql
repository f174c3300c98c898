CREATE TABLE "regain"."customer_counts" (
	"id" integer PRIMARY KEY NOT NULL,
	"customers" integer,
	"enrolled" integer,
	"counted_at" timestamp with time zone NOT NULL
);
--> statement-breakpoint
CREATE TABLE "regain"."roll_up_state" (
	"id" integer PRIMARY KEY NOT NULL,
	"counted_from" timestamp with time zone,
	"counted_until" timestamp with time zone,
	"complete_from" timestamp with time zone,
	"outbox" jsonb DEFAULT '{}'::jsonb NOT NULL
);
--> statement-breakpoint
CREATE TABLE "regain"."roll_ups" (
	"span" text NOT NULL,
	"starts_at" timestamp with time zone NOT NULL,
	"source" text NOT NULL,
	"counts" jsonb NOT NULL,
	CONSTRAINT "roll_ups_span_starts_at_source_pk" PRIMARY KEY("span","starts_at","source")
);
--> statement-breakpoint
CREATE INDEX "messages_queued_at_index" ON "regain"."messages" USING btree ("queued_at");