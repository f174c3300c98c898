CREATE TABLE "regain"."directory_locations" (
	"location" text PRIMARY KEY NOT NULL,
	"is_retired" boolean DEFAULT false NOT NULL
);
--> statement-breakpoint
CREATE TABLE "regain"."directory_samples" (
	"account_id" text PRIMARY KEY NOT NULL,
	"digest" text NOT NULL,
	"taken_at" timestamp with time zone NOT NULL
);
