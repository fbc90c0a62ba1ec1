import * as z from 'zod';

/** A method's arguments are checked at run time. Its result is only a type. */
export interface Method<Args extends z.ZodType = z.ZodType, Result = unknown> {
  args: Args;
  result?: Result;
}

export const method = <Shape extends z.ZodRawShape>(shape: Shape) => ({
  returns: <Result>(): Method<z.ZodObject<Shape>, Result> => ({ args: z.object(shape) }),
});

/** A file that the host has been given or has made. A page knows it by this, never by its path. */
export const fileRef = z.object({ id: z.string(), name: z.string() });
export type FileRef = z.infer<typeof fileRef>;

/** Names a long call, for its progress events and for cancelling it. */
export const jobId = z.string().nullable().default(null);

export const optional = <Schema extends z.ZodType>(schema: Schema) =>
  schema.nullable().default(null);
