using Credence.Cli.Summary;
using Credence.Formats;

namespace Credence.Cli.Commands;

/// <summary>How every command whose result is a problem ends.</summary>
internal static class ProblemOutput
{
    public const string Description = "Write the problem to a .json file, not to standard output";

    public static ExitCode Deliver(Problem problem, Outputs outputs, Session session) =>
        (outputs with { Json = outputs.Json || outputs.Files.Count == 0 }).Deliver(
            session,
            path => ProblemFile.Write(problem, path),
            stream => ProblemFile.Write(problem, stream),
            page => ProblemSummary.Write(page, problem));
}
