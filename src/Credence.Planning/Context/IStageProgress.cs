namespace Credence.Planning;

/// <summary>
/// Takes the progress of one stage of a job, on any thread: that of a search or a sweep, or else the share done.
/// </summary>
internal interface IStageProgress : IProgress<SolveProgress>, IProgress<SweepProgress>, IProgress<double>, IDisposable;
