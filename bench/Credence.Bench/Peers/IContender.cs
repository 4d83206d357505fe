namespace Credence.Bench.Peers;

/// <summary>A solver in the comparison. Its time runs from before it reads the problem's file.</summary>
internal interface IContender
{
    string Name { get; }

    Finish Run(Heat heat);
}
