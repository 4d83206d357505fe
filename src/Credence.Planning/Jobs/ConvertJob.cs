namespace Credence.Planning;

/// <summary>Turns any input into problem JSON, with the matrices of its roads if it is given any.</summary>
internal sealed record ConvertJob : Job<Problem>
{
    protected override JobResult<Problem> Run(Pipeline pipeline) =>
        ProblemOutput.Write(pipeline.ReadForSaving(), Output);
}
