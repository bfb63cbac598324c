CREATE TABLE "invoices" (
	"id" uuid PRIMARY KEY NOT NULL,
	"owner_id" text NOT NULL,
	"name" text collate "C" NOT NULL,
	"cents" integer NOT NULL,
	"status" text NOT NULL,
	"version" integer NOT NULL,
	"due_at" timestamp (3) with time zone NOT NULL
);
--> statement-breakpoint
CREATE UNIQUE INDEX "invoices_unique_name" ON "invoices" USING btree ("owner_id","name");