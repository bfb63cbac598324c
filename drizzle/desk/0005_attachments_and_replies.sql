CREATE TABLE "ticket_attachments" (
	"id" uuid PRIMARY KEY NOT NULL,
	"ticket_id" uuid NOT NULL,
	"position" bigint GENERATED ALWAYS AS IDENTITY (sequence name "ticket_attachments_position_seq" INCREMENT BY 1 MINVALUE 1 MAXVALUE 9223372036854775807 START WITH 1 CACHE 1),
	"name" text NOT NULL,
	"media_type" text NOT NULL,
	"size" integer NOT NULL,
	"uploader_id" text NOT NULL,
	"uploader_name" text NOT NULL,
	"created_at" timestamp (3) with time zone NOT NULL,
	"bytes" "bytea" NOT NULL
);
--> statement-breakpoint
ALTER TABLE "tickets" ADD COLUMN "requester_email" text;--> statement-breakpoint
ALTER TABLE "tickets" ADD COLUMN "requester_wrote_last" boolean DEFAULT false NOT NULL;--> statement-breakpoint
ALTER TABLE "ticket_attachments" ADD CONSTRAINT "ticket_attachments_ticket_id_tickets_id_fk" FOREIGN KEY ("ticket_id") REFERENCES "public"."tickets"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
CREATE INDEX "ticket_attachments_in_order" ON "ticket_attachments" USING btree ("ticket_id","position");--> statement-breakpoint
--> rewrite searchText
CREATE INDEX CONCURRENTLY "tickets_unresolved_by_loose_title" ON "tickets" USING btree (coalesce(nullif(split_part(search_text, 'X', 3), ''), title_key),"id") WHERE status in ('open', 'in_progress', 'waiting');--> statement-breakpoint
-- The release before finds duplicates by "tickets_by_title" instead.
DROP INDEX CONCURRENTLY "tickets_unresolved_by_title";--> statement-breakpoint
-- A closed ticket never awaits a reply, so most of a large table is left alone.
UPDATE "tickets" SET "requester_wrote_last" = true
WHERE "status" <> 'closed' AND "requester_id" = (
	SELECT "author_id" COLLATE "C" FROM "ticket_comments"
	WHERE "ticket_id" = "tickets"."id" AND NOT "internal" ORDER BY "position" DESC LIMIT 1
);--> statement-breakpoint
CREATE INDEX CONCURRENTLY "tickets_awaiting_reply" ON "tickets" USING btree ("updated_at","number") WHERE (requester_wrote_last and status <> 'closed');
