using Credence.Formats;

namespace Credence.Planning;

/// <summary>Writes a problem, whether it was read or generated.</summary>
internal static class ProblemOutput
{
    public static JobResult<Problem> Write(Problem problem, OutputOptions output)
    {
        return new(problem, output.WriteAll(target => target.Write(WriteJson)), WriteJson);

        void WriteJson(Stream stream) => ProblemFile.Write(problem, stream);
    }
}
