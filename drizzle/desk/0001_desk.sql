CREATE TYPE "public"."ticket_event_type" AS ENUM('ticket.created', 'ticket.updated', 'ticket.status_changed', 'ticket.assigned', 'ticket.commented');--> statement-breakpoint
CREATE TYPE "public"."ticket_priority" AS ENUM('low', 'medium', 'high', 'critical');--> statement-breakpoint
CREATE TYPE "public"."ticket_status" AS ENUM('open', 'in_progress', 'waiting', 'resolved', 'closed');--> statement-breakpoint
CREATE TABLE "agents" (
	"id" text collate "C" PRIMARY KEY NOT NULL,
	"name" text NOT NULL,
	"available" boolean NOT NULL
);
--> statement-breakpoint
CREATE TABLE "ticket_comments" (
	"id" uuid PRIMARY KEY NOT NULL,
	"ticket_id" uuid NOT NULL,
	"position" bigint GENERATED ALWAYS AS IDENTITY (sequence name "ticket_comments_position_seq" INCREMENT BY 1 MINVALUE 1 MAXVALUE 9223372036854775807 START WITH 1 CACHE 1),
	"internal" boolean NOT NULL,
	"author_id" text NOT NULL,
	"author_name" text NOT NULL,
	"by_agent" boolean NOT NULL,
	"body" text NOT NULL,
	"created_at" timestamp (3) with time zone NOT NULL,
	CONSTRAINT "ticket_comments_body_length" CHECK (char_length("ticket_comments"."body") between 1 and 10000)
);
--> statement-breakpoint
CREATE TABLE "ticket_events" (
	"id" uuid PRIMARY KEY NOT NULL,
	"ticket_id" uuid NOT NULL,
	"position" bigint GENERATED ALWAYS AS IDENTITY (sequence name "ticket_events_position_seq" INCREMENT BY 1 MINVALUE 1 MAXVALUE 9223372036854775807 START WITH 1 CACHE 1),
	"internal" boolean NOT NULL,
	"type" "ticket_event_type" NOT NULL,
	"actor_id" text NOT NULL,
	"actor_name" text NOT NULL,
	"at" timestamp (3) with time zone NOT NULL,
	"changes" json NOT NULL,
	"comment_id" uuid
);
--> statement-breakpoint
CREATE TABLE "tickets" (
	"id" uuid PRIMARY KEY NOT NULL,
	"number" bigint GENERATED ALWAYS AS IDENTITY (sequence name "tickets_number_seq" INCREMENT BY 1 MINVALUE 1 MAXVALUE 9223372036854775807 START WITH 1 CACHE 1),
	"title" text NOT NULL,
	"description" text NOT NULL,
	"priority" "ticket_priority" NOT NULL,
	"status" "ticket_status" NOT NULL,
	"tags" json NOT NULL,
	"requester_id" text collate "C" NOT NULL,
	"requester_name" text NOT NULL,
	"assignee_id" text collate "C",
	"assignee_name" text,
	"due_at" timestamp (3) with time zone,
	"created_at" timestamp (3) with time zone NOT NULL,
	"updated_at" timestamp (3) with time zone NOT NULL,
	"resolved_at" timestamp (3) with time zone,
	"version" integer NOT NULL,
	"title_key" text collate "C" NOT NULL,
	"tag_keys" text[] NOT NULL,
	"search_text" text collate "C" NOT NULL,
	CONSTRAINT "tickets_number_unique" UNIQUE("number"),
	CONSTRAINT "tickets_title_length" CHECK (char_length("tickets"."title") between 1 and 200),
	CONSTRAINT "tickets_description_length" CHECK (char_length("tickets"."description") between 0 and 10000),
	CONSTRAINT "tickets_tag_count" CHECK (cardinality("tickets"."tag_keys") <= 20),
	CONSTRAINT "tickets_whole_assignee" CHECK (("tickets"."assignee_id" is null) = ("tickets"."assignee_name" is null)),
	CONSTRAINT "tickets_version_from_one" CHECK ("tickets"."version" >= 1)
);
--> statement-breakpoint
ALTER TABLE "ticket_comments" ADD CONSTRAINT "ticket_comments_ticket_id_tickets_id_fk" FOREIGN KEY ("ticket_id") REFERENCES "public"."tickets"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "ticket_events" ADD CONSTRAINT "ticket_events_ticket_id_tickets_id_fk" FOREIGN KEY ("ticket_id") REFERENCES "public"."tickets"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "ticket_events" ADD CONSTRAINT "ticket_events_comment_id_ticket_comments_id_fk" FOREIGN KEY ("comment_id") REFERENCES "public"."ticket_comments"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
CREATE INDEX "ticket_comments_in_order" ON "ticket_comments" USING btree ("ticket_id","position");--> statement-breakpoint
CREATE INDEX "ticket_events_in_order" ON "ticket_events" USING btree ("ticket_id","position");--> statement-breakpoint
CREATE INDEX "tickets_by_created" ON "tickets" USING btree ("created_at","number");--> statement-breakpoint
CREATE INDEX "tickets_by_updated" ON "tickets" USING btree ("updated_at","number");--> statement-breakpoint
CREATE INDEX "tickets_by_due" ON "tickets" USING btree (coalesce(due_at, 'infinity'),"number");--> statement-breakpoint
CREATE INDEX "tickets_by_priority" ON "tickets" USING btree ("priority","number");--> statement-breakpoint
CREATE INDEX "tickets_by_title" ON "tickets" USING btree ("title_key","number");--> statement-breakpoint
CREATE INDEX "tickets_by_status" ON "tickets" USING btree ("status","created_at","number");--> statement-breakpoint
CREATE INDEX "tickets_by_requester" ON "tickets" USING btree ("requester_id","created_at","number");--> statement-breakpoint
CREATE INDEX "tickets_by_assignee" ON "tickets" USING btree ("assignee_id","created_at","number");--> statement-breakpoint
CREATE INDEX "tickets_unresolved_by_title" ON "tickets" USING btree ("title_key","id") WHERE status in ('open', 'in_progress', 'waiting');--> statement-breakpoint
CREATE INDEX "tickets_by_tag" ON "tickets" USING gin ("tag_keys");--> statement-breakpoint
CREATE INDEX "tickets_by_text" ON "tickets" USING gin ("search_text" gin_trgm_ops);