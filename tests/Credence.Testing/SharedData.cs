namespace Credence.Testing;

/// <summary>
/// Other people's benchmark files, which may lie in a folder "shared" beside the checkout but never in it.
/// </summary>
public static class SharedData
{
    public static string SkipReason =>
        Directory.Exists(PathOf("data")) ? null : "There is no shared/data folder beside the checkout.";

    public static string PathOf(params string[] parts) =>
        Path.GetFullPath(Repository.PathOf(["..", "shared", .. parts]));
}

public sealed class SharedDataFactAttribute : FactAttribute
{
    public SharedDataFactAttribute() => Skip = SharedData.SkipReason;
}

public sealed class SharedDataTheoryAttribute : TheoryAttribute
{
    public SharedDataTheoryAttribute() => Skip = SharedData.SkipReason;
}
