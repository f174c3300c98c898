CREATE TABLE "regain"."password_changes" (
	"account_id" text PRIMARY KEY NOT NULL,
	"changed_at" timestamp with time zone NOT NULL
);
