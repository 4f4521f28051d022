await Promise.reject(new Error("The warm-up failed."));
