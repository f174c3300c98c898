CREATE TABLE "regain"."provider_faults" (
	"provider" text PRIMARY KEY NOT NULL,
	"reported_at" timestamp with time zone NOT NULL
);
--> statement-breakpoint
ALTER TABLE "regain"."messages" ADD COLUMN "refused_by" text;--> statement-breakpoint
CREATE INDEX "messages_kept_index" ON "regain"."messages" USING btree ("sent_at") WHERE "regain"."messages"."status" = 'sent' and "regain"."messages"."sealed_body" is not null;