CREATE TABLE "ticket_counts" (
	"id" bigint PRIMARY KEY GENERATED ALWAYS AS IDENTITY (sequence name "ticket_counts_id_seq" INCREMENT BY 1 MINVALUE 1 MAXVALUE 9223372036854775807 START WITH 1 CACHE 1),
	"status" "ticket_status" NOT NULL,
	"unassigned" boolean NOT NULL,
	"count" bigint NOT NULL
);
--> statement-breakpoint
CREATE INDEX "tickets_unresolved_by_due" ON "tickets" USING btree (coalesce(due_at, 'infinity'),"number") WHERE status in ('open', 'in_progress', 'waiting');--> statement-breakpoint
CREATE INDEX "tickets_by_resolved" ON "tickets" USING btree ("resolved_at") WHERE "tickets"."resolved_at" is not null;