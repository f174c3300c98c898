CREATE TABLE "regain"."customers" (
	"id" text PRIMARY KEY NOT NULL,
	"username_index" text NOT NULL,
	"sealed_profile" text NOT NULL,
	"password_hash" text,
	"password_chosen_at" timestamp with time zone,
	"imported_hash_index" text,
	"disabled" boolean DEFAULT false NOT NULL,
	"revision" integer DEFAULT 1 NOT NULL,
	CONSTRAINT "customers_username_index_unique" UNIQUE("username_index")
);
--> statement-breakpoint
CREATE TABLE "regain"."enrolments" (
	"account_id" text PRIMARY KEY NOT NULL,
	"sealed_answers" text NOT NULL,
	"chosen_at" timestamp with time zone,
	"revision" uuid DEFAULT gen_random_uuid() NOT NULL
);
--> statement-breakpoint
CREATE TABLE "regain"."passes" (
	"account_id" text PRIMARY KEY NOT NULL,
	"digest" text NOT NULL,
	"expires_at" timestamp with time zone NOT NULL
);
--> statement-breakpoint
CREATE TABLE "regain"."password_history" (
	"id" bigint PRIMARY KEY GENERATED ALWAYS AS IDENTITY (sequence name "regain"."password_history_id_seq" INCREMENT BY 1 MINVALUE 1 MAXVALUE 9223372036854775807 START WITH 1 CACHE 1),
	"account_id" text NOT NULL,
	"hash" text NOT NULL
);
--> statement-breakpoint
CREATE TABLE "regain"."password_writes" (
	"id" uuid PRIMARY KEY NOT NULL,
	"account_id" text NOT NULL,
	"recovery_id" uuid,
	"version_before" text NOT NULL,
	"hash" text,
	"address" text NOT NULL,
	"language" text NOT NULL,
	"held_until" timestamp with time zone NOT NULL
);
--> statement-breakpoint
CREATE TABLE "regain"."sessions" (
	"token_hash" text PRIMARY KEY NOT NULL,
	"account_id" text NOT NULL,
	"scope" text NOT NULL,
	"fingerprint" text NOT NULL,
	"expires_at" timestamp with time zone NOT NULL
);
--> statement-breakpoint
CREATE TABLE "regain"."used_links" (
	"id_index" text PRIMARY KEY NOT NULL,
	"expires_at" timestamp with time zone NOT NULL
);
--> statement-breakpoint
CREATE TABLE "regain"."inbox" (
	"position" bigint PRIMARY KEY GENERATED ALWAYS AS IDENTITY (sequence name "regain"."inbox_position_seq" INCREMENT BY 1 MINVALUE 1 MAXVALUE 9223372036854775807 START WITH 1 CACHE 1),
	"message_id" uuid NOT NULL,
	"recipient_index" text NOT NULL,
	"sealed_body" text NOT NULL,
	"received_at" timestamp with time zone NOT NULL,
	CONSTRAINT "inbox_message_id_unique" UNIQUE("message_id")
);
--> statement-breakpoint
CREATE TABLE "regain"."messages" (
	"id" uuid PRIMARY KEY NOT NULL,
	"account_id" text NOT NULL,
	"recovery_id" uuid,
	"channel" text NOT NULL,
	"kind" text NOT NULL,
	"status" text DEFAULT 'queued' NOT NULL,
	"sealed_body" text,
	"queued_at" timestamp with time zone NOT NULL,
	"expires_at" timestamp with time zone NOT NULL,
	"attempts" integer DEFAULT 0 NOT NULL,
	"provider" text,
	"provider_id" text,
	"failure" text
);
--> statement-breakpoint
CREATE TABLE "regain"."simulated_failures" (
	"account_id" text NOT NULL,
	"channel" text NOT NULL,
	CONSTRAINT "simulated_failures_account_id_channel_pk" PRIMARY KEY("account_id","channel")
);
--> statement-breakpoint
CREATE TABLE "regain"."sms_spending" (
	"day" date PRIMARY KEY NOT NULL,
	"segments" integer NOT NULL
);
--> statement-breakpoint
CREATE TABLE "regain"."audit_events" (
	"id" bigint PRIMARY KEY GENERATED ALWAYS AS IDENTITY (sequence name "regain"."audit_events_id_seq" INCREMENT BY 1 MINVALUE 1 MAXVALUE 9223372036854775807 START WITH 1 CACHE 1),
	"at" timestamp with time zone NOT NULL,
	"event" text NOT NULL,
	"outcome" text NOT NULL,
	"account_id" text,
	"recovery_id" uuid,
	"address" text,
	"actor" text,
	"os_user" text
);
--> statement-breakpoint
CREATE TABLE "regain"."counters" (
	"subject" text NOT NULL,
	"name" text NOT NULL,
	"address" text NOT NULL,
	"count" integer NOT NULL,
	"turned_away" integer DEFAULT 0 NOT NULL,
	"resets_at" timestamp with time zone NOT NULL,
	CONSTRAINT "counters_subject_name_address_pk" PRIMARY KEY("subject","name","address")
);
--> statement-breakpoint
CREATE TABLE "regain"."installation" (
	"id" integer PRIMARY KEY NOT NULL,
	"sealed_index_key" text NOT NULL
);
--> statement-breakpoint
CREATE TABLE "regain"."key_uses" (
	"key_id" text PRIMARY KEY NOT NULL,
	"last_used_at" timestamp with time zone NOT NULL
);
--> statement-breakpoint
CREATE TABLE "regain"."codes" (
	"recovery_id" uuid NOT NULL,
	"digest" text NOT NULL,
	"expires_at" timestamp with time zone NOT NULL
);
--> statement-breakpoint
CREATE TABLE "regain"."recoveries" (
	"id" uuid PRIMARY KEY NOT NULL,
	"token_hash" text NOT NULL,
	"account_id" text NOT NULL,
	"is_decoy" boolean DEFAULT false NOT NULL,
	"fingerprint" text NOT NULL,
	"step" text NOT NULL,
	"language" text NOT NULL,
	"codes_sent" integer DEFAULT 0 NOT NULL,
	"last_code_at" timestamp with time zone,
	"last_channel" text,
	"code_tries" integer DEFAULT 0 NOT NULL,
	"started_at" timestamp with time zone NOT NULL,
	"expires_at" timestamp with time zone NOT NULL,
	"ended_at" timestamp with time zone,
	CONSTRAINT "recoveries_token_hash_unique" UNIQUE("token_hash")
);
--> statement-breakpoint
ALTER TABLE "regain"."codes" ADD CONSTRAINT "codes_recovery_id_recoveries_id_fk" FOREIGN KEY ("recovery_id") REFERENCES "regain"."recoveries"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
CREATE INDEX "password_history_account_id_index" ON "regain"."password_history" USING btree ("account_id");--> statement-breakpoint
CREATE INDEX "password_writes_account_id_index" ON "regain"."password_writes" USING btree ("account_id");--> statement-breakpoint
CREATE INDEX "sessions_account_id_index" ON "regain"."sessions" USING btree ("account_id");--> statement-breakpoint
CREATE INDEX "inbox_recipient_index_index" ON "regain"."inbox" USING btree ("recipient_index");--> statement-breakpoint
CREATE INDEX "messages_account_id_index" ON "regain"."messages" USING btree ("account_id");--> statement-breakpoint
CREATE INDEX "messages_recovery_id_index" ON "regain"."messages" USING btree ("recovery_id");--> statement-breakpoint
CREATE INDEX "messages_queued_index" ON "regain"."messages" USING btree ("channel","kind") WHERE "regain"."messages"."status" = 'queued';--> statement-breakpoint
CREATE INDEX "audit_events_account_id_index" ON "regain"."audit_events" USING btree ("account_id");--> statement-breakpoint
CREATE INDEX "audit_events_at_index" ON "regain"."audit_events" USING btree ("at");--> statement-breakpoint
CREATE INDEX "audit_events_anonymous_index" ON "regain"."audit_events" USING btree ("at") WHERE (actor is null and (account_id is null or account_id like 'decoy:%'));--> statement-breakpoint
CREATE INDEX "counters_resets_at_index" ON "regain"."counters" USING btree ("resets_at");--> statement-breakpoint
CREATE INDEX "codes_recovery_id_index" ON "regain"."codes" USING btree ("recovery_id");--> statement-breakpoint
CREATE INDEX "recoveries_account_id_index" ON "regain"."recoveries" USING btree ("account_id");