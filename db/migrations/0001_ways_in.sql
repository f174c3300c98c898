CREATE TABLE "regain"."pass_requests" (
	"id" uuid PRIMARY KEY NOT NULL,
	"account_id" text NOT NULL,
	"cancel_token_hash" text NOT NULL,
	"fingerprint" text NOT NULL,
	"language" text NOT NULL,
	"wait_seconds" integer NOT NULL,
	"stage" text NOT NULL,
	"digest" text,
	"expires_at" timestamp with time zone NOT NULL,
	CONSTRAINT "pass_requests_account_id_unique" UNIQUE("account_id"),
	CONSTRAINT "pass_requests_cancel_token_hash_unique" UNIQUE("cancel_token_hash")
);
--> statement-breakpoint
CREATE TABLE "regain"."pause_links" (
	"token_hash" text PRIMARY KEY NOT NULL,
	"account_id" text NOT NULL,
	"username_index" text NOT NULL,
	"fingerprint" text NOT NULL,
	"device_hash" text,
	"tries" integer DEFAULT 0 NOT NULL,
	"expires_at" timestamp with time zone NOT NULL,
	CONSTRAINT "pause_links_device_hash_unique" UNIQUE("device_hash")
);
--> statement-breakpoint
ALTER TABLE "regain"."messages" ADD COLUMN "pass_request_id" uuid;--> statement-breakpoint
ALTER TABLE "regain"."messages" ADD COLUMN "sent_at" timestamp with time zone;--> statement-breakpoint
ALTER TABLE "regain"."recoveries" ADD COLUMN "passed_by" text;--> statement-breakpoint
ALTER TABLE "regain"."recoveries" ADD COLUMN "has_asked_for_pass" boolean DEFAULT false NOT NULL;--> statement-breakpoint
ALTER TABLE "regain"."recoveries" ADD COLUMN "enrol_offer" text;--> statement-breakpoint
CREATE INDEX "pause_links_account_id_index" ON "regain"."pause_links" USING btree ("account_id");--> statement-breakpoint
CREATE INDEX "messages_pass_request_id_index" ON "regain"."messages" USING btree ("pass_request_id") WHERE "regain"."messages"."pass_request_id" is not null;